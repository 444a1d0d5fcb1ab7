board: stm32h745
tasks:
  - {name: a, period: 10ms, criticality: LO, wcet_on: {cortex-m7: 1ms, cortex-m4: 3ms},
     in_hi_mode: {wcet: 500us}}
