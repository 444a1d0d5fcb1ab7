board: {cores: 2}
tasks:
  - {name: a, period: 10ms, wcet: 1ms, uses: {spi: 0us}}
  - {name: b, period: 10ms, wcet: 1ms, uses: {spi: -5us}}
  - {name: c, period: 10ms, wcet: 1ms, uses: {spi: {length: 5us, count: 0}}}
  - {name: d, period: 10ms, wcet: 1ms, uses: {spi: 5us x-1}}
