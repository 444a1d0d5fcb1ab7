board: {cores: 1}
rtos: zephyr
tasks:
  - {name: radio, period: 10ms, wcet: 1ms, priority: -2}
