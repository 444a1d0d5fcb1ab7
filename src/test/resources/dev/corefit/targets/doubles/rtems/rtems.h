/* Test double for the header of this name. */
#ifndef DOUBLE_RTEMS_H
#define DOUBLE_RTEMS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifndef __RTEMS_MAJOR__
#define __RTEMS_MAJOR__ 6
#endif
#ifndef DOUBLE_UNIPROCESSOR
#define RTEMS_SMP 1
#endif

typedef uint32_t rtems_id;
typedef uint32_t rtems_name;
typedef uint32_t rtems_interval;
typedef uint32_t rtems_event_set;
typedef uint32_t rtems_interrupt_level;
typedef uint32_t rtems_task_priority;
typedef uintptr_t rtems_task_argument;
typedef void rtems_task;
typedef struct { int depth; int owner; } rtems_interrupt_lock;
typedef struct { int depth; } rtems_interrupt_lock_context;
typedef struct double_processor Per_CPU_Control;
struct bintime { int64_t sec; uint64_t frac; };

typedef enum {
  RTEMS_SUCCESSFUL,
  RTEMS_INVALID_NAME,
  RTEMS_INVALID_PRIORITY,
  RTEMS_INVALID_SIZE,
  RTEMS_TOO_MANY
} rtems_status_code;

typedef struct {
  rtems_name name;
  rtems_task_priority initial_priority;
  void *storage_area;
  size_t storage_size;
  size_t maximum_thread_local_storage_size;
  void (*storage_free)(void *);
  uint32_t initial_modes;
  uint32_t attributes;
} rtems_task_config;

typedef struct {
  struct { uint64_t priority; } Real_priority;
  struct {
    struct {
      union {
        struct {
          rtems_task (*entry)(rtems_task_argument);
          rtems_task_argument argument;
        } Numeric;
      } Kinds;
    } Entry;
  } Start;
} rtems_tcb;

bool rtems_interrupt_is_in_progress(void);

typedef struct { void (*thread_switch)(rtems_tcb *, rtems_tcb *); } rtems_extensions_table;

#define RTEMS_PREEMPT 0U
#define RTEMS_NO_TIMESLICE 0U
#define RTEMS_FLOATING_POINT 1U
#define RTEMS_EVENT_ALL 0U
#define RTEMS_WAIT 0U
#define RTEMS_NO_TIMEOUT 0U
#define RTEMS_YIELD_PROCESSOR 0U
#define RTEMS_EVENT_SYSTEM_SERVER 0x40000000U
#define RTEMS_UNLIMITED_OBJECTS 0x80000000U
#define RTEMS_MINIMUM_STACK_SIZE 4096U
#define RTEMS_CONFIGURED_MINIMUM_STACK_SIZE 0U
#define RTEMS_TASK_STORAGE_ALIGNMENT 8U
#define RTEMS_ALIGN_UP(bytes, step) ((((bytes) + ((step) - 1U)) / (step)) * (step))
#define RTEMS_TASK_STORAGE_SIZE(bytes, attributes) (bytes)
#define RTEMS_ALIGNED(bytes) __attribute__((aligned(bytes)))
#define rtems_build_name(a, b, c, d) \
  (((uint32_t)(a) << 24) | ((uint32_t)(b) << 16) | ((uint32_t)(c) << 8) | (uint32_t)(d))
#define rtems_interrupt_local_disable(level) ((level) = double_disable_interrupts())

rtems_interrupt_level double_disable_interrupts(void);
void rtems_interrupt_local_enable(rtems_interrupt_level level);
void rtems_interrupt_lock_initialize(rtems_interrupt_lock *lock, const char *name);
void rtems_interrupt_lock_acquire(rtems_interrupt_lock *lock, rtems_interrupt_lock_context *context);
void rtems_interrupt_lock_release(rtems_interrupt_lock *lock, rtems_interrupt_lock_context *context);

uint64_t rtems_clock_get_uptime_nanoseconds(void);
int64_t rtems_clock_get_monotonic_sbintime(void);
void rtems_clock_get_monotonic_coarse_bintime(struct bintime *time);
uint32_t rtems_configuration_get_microseconds_per_tick(void);

uint32_t rtems_scheduler_get_processor(void);
uint32_t rtems_scheduler_get_processor_maximum(void);
rtems_status_code rtems_scheduler_get_maximum_priority(rtems_id scheduler, rtems_task_priority *priority);
rtems_status_code rtems_scheduler_ident(rtems_name name, rtems_id *id);
rtems_status_code rtems_scheduler_ident_by_processor(uint32_t processor, rtems_id *id);
rtems_status_code rtems_extension_create(rtems_name name, const rtems_extensions_table *table, rtems_id *id);

rtems_status_code rtems_task_construct(const rtems_task_config *config, rtems_id *id);
rtems_status_code rtems_task_create(rtems_name name, rtems_task_priority priority, size_t stack_bytes,
                                    uint32_t modes, uint32_t attributes, rtems_id *id);
rtems_status_code rtems_task_delete(rtems_id task);
rtems_status_code rtems_task_set_priority(rtems_id task, rtems_task_priority priority,
                                          rtems_task_priority *old);
rtems_status_code rtems_task_set_scheduler(rtems_id task, rtems_id scheduler,
                                           rtems_task_priority priority);
rtems_status_code rtems_task_start(rtems_id task, rtems_task (*entry)(rtems_task_argument),
                                   rtems_task_argument argument);
rtems_status_code rtems_task_wake_after(rtems_interval ticks);
rtems_status_code rtems_event_system_send(rtems_id task, rtems_event_set events);
rtems_status_code rtems_event_system_receive(rtems_event_set wanted, uint32_t options,
                                             rtems_interval ticks, rtems_event_set *events);

#endif
