board: {cores: 2}
tasks:
  - {name: a, period: 10ms, wcet: 1ms, max_period: 20ms}
  - {name: b, period: 10ms, wcet: 1ms, release: sporadic, max_period: 9ms}
