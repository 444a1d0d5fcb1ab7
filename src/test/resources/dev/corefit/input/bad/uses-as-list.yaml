board: {cores: 2}
tasks:
  - {name: a, period: 10ms, wcet: 1ms, uses: [spi, state]}
  - {name: b, period: 10ms, wcet: 1ms, uses: [{spi: 10us}]}
  - {name: c, period: 10ms, wcet: 1ms, uses: {spi: [10us, 20us]}}
