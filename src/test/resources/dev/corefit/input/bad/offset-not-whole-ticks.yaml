board: rp2040
rtos: {name: freertos, tick: 1kHz, timer: tick}
tasks:
  - {name: a, period: 10ms, wcet: 1ms, offset: 2.5ms}
  - {name: b, period: 10ms, wcet: 1ms, offset: 500us}
