board: {cores: 2}
tasks:
  - {name: a, period: 10ms, wcet: {lo: 1ms, hi: 2ms}, uses: {spi: 2.5ms}}
  - {name: b, period: 10ms, wcet: {lo: 1ms, hi: 2ms}, uses: {spi: 2ms}}
