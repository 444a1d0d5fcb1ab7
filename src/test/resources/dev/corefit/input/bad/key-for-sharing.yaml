board: {cores: 2}
resources: [spi]
tasks:
  - {name: a, period: 10ms, wcet: 1ms, mutex: spi, non_preemptive: true, selfSuspension: 1ms, foreign: true, irq_off: 5us}
