board: {cores: 2}
tasks:
  - {name: a, period: 10ms, wcet: 1ms}
  - {name: radio, period: 10ms, wcet: 1ms, deadline: 11ms, external: true, cores: 0, priority: 9}
  - {name: tcp, period: 3Hz, deadline: 333.3333334ms, wcet: 1ms, external: true, cores: 0, priority: 9}
