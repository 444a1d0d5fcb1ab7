board: {cores: 2}
tasks:
  - {name: a, period: 10ms, wcet: 1ms, preemptive: never}
  - {name: b, period: 10ms, wcet: 1ms, external: maybe}
