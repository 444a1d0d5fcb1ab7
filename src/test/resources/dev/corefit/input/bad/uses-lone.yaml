board: {cores: 2}
tasks:
  - {name: a, period: 10ms, wcet: 1ms, uses: {spi1: 10us, uart_a: 10us, tx_queue: 5us, rx_queue: 5us}}
  - {name: b, period: 10ms, wcet: 1ms, uses: {spi2: 10us, uart_b: 10us}}
