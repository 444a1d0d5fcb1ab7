board: {cores: 2}
tasks:
  - {name: a, period: 10ms, wcet: 1ms}
chains:
  - {name: one, tasks: []}
  - {tasks: [a], age: 0ms}
  - {name: three, latency: 5ms}
  - [a, b]
