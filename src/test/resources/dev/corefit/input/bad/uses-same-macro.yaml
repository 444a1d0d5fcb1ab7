board: {cores: 2}
tasks:
  - {name: a, period: 10ms, wcet: 1ms, uses: {spi bus: 10us}}
  - {name: b, period: 10ms, wcet: 1ms, uses: {SPI-bus: 10us}}
