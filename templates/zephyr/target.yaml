title: Zephyr
more_urgent: smaller
priority_range: [0, 126]
# main() runs at 0. Held jobs take 13, and the shell and the log 14.
default_priorities: [1, 12]
stack_unit: bytes
default_stack: 2KiB
max_cores: 12
name_length: 31
default_tick: 10kHz
tick_unit: hertz
timer: one-shot
# docs/targets/zephyr.md says how these were measured.
costs:
  assumed_clock: 64MHz
  assumed_smp_clock: 160MHz
  # One for rounding up, and one that drivers such as SysTick's lose now and then.
  timer_ticks: 2
  one-shot:
    single: {context_switch: 1000cycles, monitor: 2950cycles, monitor_per_task: 90cycles, monitor_per_lo_task: 30cycles,
             supervisor: 4100cycles, supervisor_per_task: 90cycles,
             overrun_delay: 9300cycles, overrun_delay_per_task: 270cycles, overrun_delay_per_lo_task: 2500cycles,
             release_jitter: 3100cycles, release_jitter_per_task: 90cycles, release_jitter_per_lo_task: 1050cycles}
    smp: {context_switch: 1500cycles, tick: 1500cycles, tick_per_core: 600cycles, tick_per_lo_task: 800cycles,
          monitor: 5900cycles, supervisor: 4500cycles,
          overrun_delay: 15000cycles, overrun_delay_per_task: 2700cycles, overrun_delay_per_lo_task: 0cycles,
          release_jitter: 5000cycles, release_jitter_per_task: 900cycles, release_jitter_per_lo_task: 0cycles}
  tick:
    single: {context_switch: 1000cycles, tick: 1400cycles, tick_per_lo_task: 450cycles,
             monitor: 2700cycles, monitor_per_task: 90cycles, monitor_per_lo_task: 30cycles,
             supervisor: 4100cycles, supervisor_per_task: 90cycles, overrun_delay: 2400cycles, release_jitter: 600cycles}
    smp: {context_switch: 1500cycles, tick: 1500cycles, tick_per_core: 600cycles, tick_per_lo_task: 800cycles,
          monitor: 5900cycles, supervisor: 4500cycles,
          overrun_delay: 6000cycles, release_jitter: 2000cycles}
