/* Test double for the header of this name. */
Per_CPU_Control *_Thread_Dispatch_disable_critical(const rtems_interrupt_lock_context *context);
rtems_tcb *_Thread_Get_executing(void);
void _Thread_Dispatch_enable(Per_CPU_Control *processor);
