board: {cores: 2}
tasks:
  - {name: gauge, period: 10ms, wcet: 1ms}
  - {name: button, period: 10ms, wcet: 1ms, release: sporadic}
  - {name: log, release: background}
chains:
  - {name: one, tasks: [guage, gauge, gauge]}
  - {name: one, tasks: [button, log]}
