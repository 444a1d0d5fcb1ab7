board: stm32h745
tasks:
  - {name: a, period: 10ms, wcet_on: {cortex-m7: 1ms, cortex-m4: 3ms}, uses: {spi: 2ms}}
  - {name: b, period: 10ms, wcet_on: {cortex-m7: 1ms, cortex-m4: 3ms}, uses: {spi: 1ms}}
