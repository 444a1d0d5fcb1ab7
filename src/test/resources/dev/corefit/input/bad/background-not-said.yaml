board: esp32
rtos: esp-idf
tasks:
  - {name: gauge, period: 10ms, wcet: 1ms}
  - {name: logger, wcet: 20ms, deadline: none}
  - {name: shell, wcet: 1ms, period: inf, background: true}
  - {name: idle, release: backgroud}
