board: {cores: 2}
tasks:
  - {name: a, period: 10ms, wcet: 1ms, uses: {spi: {length: 300us, count: 3}, state: 101us}}
  - {name: b, period: 10ms, wcet: 1ms, uses: {spi: 300us x3, state: 100us}}
