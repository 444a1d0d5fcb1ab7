board: {cores: 2}
tasks:
  - {name: a, period: 10ms, wcet: 1ms, in_hi_mode: true}
  - {name: b, period: 10ms, wcet: 1ms, criticality: HI, in_hi_mode: false}
  - {name: radio, period: 10ms, wcet: 1ms, in_hi_mode: {}, external: true, cores: 0, priority: 9}
