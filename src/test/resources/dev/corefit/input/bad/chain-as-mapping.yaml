board: {cores: 2}
tasks:
  - {name: a, period: 10ms, wcet: 1ms}
chains:
  control: [a]
