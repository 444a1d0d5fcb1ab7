board: {cores: 2}
tasks:
  - {name: a, period: 10ms, wcet: 1ms, suspension: 1ms, preemptive: false}
