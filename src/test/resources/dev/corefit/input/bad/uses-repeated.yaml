board: {cores: 2}
tasks:
  - {name: a, period: 10ms, wcet: 1ms, uses: {spi: 10us, spi: 20us}}
  - {name: b, period: 10ms, wcet: 1ms, uses: {spi: 10us, "spi ": 20us}}
