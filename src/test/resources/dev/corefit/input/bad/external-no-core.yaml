board: {cores: 2}
tasks:
  - {name: a, period: 10ms, wcet: 1ms}
  - {name: radio, period: 10ms, wcet: 1ms, external: true, priority: 9}
  - {name: tcp, period: 10ms, wcet: 1ms, external: true, priority: 8, cores: [0, 1]}
