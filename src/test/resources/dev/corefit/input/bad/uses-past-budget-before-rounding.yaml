board: {cores: 2}
resolution: 1ms
tasks:
  - {name: a, period: 10ms, wcet: 800us, uses: {spi: 900us}}
  - {name: b, period: 10ms, wcet: 800us, uses: {spi: 100us x8}}
