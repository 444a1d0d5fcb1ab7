tasks:
  - {name: a, period: 10ms, wcet: 1ms}
chains:
  - {name: one, tasks: [a]}
