board: {cores: 2}
tasks:
  - {name: a, period: 10ms, wcet: 1ms, uses: {spi: 10us, count: 2}}
  - {name: b, period: 10ms, wcet: 1ms, uses: {spi: {duration: 10us, times: 2}}}
