/* A test double: the POSIX declarations that the port uses, for cppcheck and for a compiler that
 * has no POSIX library. It shows that the code compiles, not that any kernel agrees. */
#ifndef POSIX_DOUBLE_H
#define POSIX_DOUBLE_H

#include <stddef.h>
#include <stdint.h>

extern int errno;
enum { EPERM = 1, EAGAIN = 11, EINVAL = 22 };

typedef struct file FILE;
extern FILE *stderr;
int fprintf(FILE *file, const char *format, ...) __attribute__((format(printf, 2, 3)));
int fputs(const char *text, FILE *file);
void perror(const char *text);
void abort(void);

typedef int32_t time_t;
typedef int clockid_t;
struct timespec {
  time_t tv_sec;
  long tv_nsec;
};
enum { CLOCK_REALTIME, CLOCK_MONOTONIC };
int clock_gettime(clockid_t id, struct timespec *value);
int clock_getres(clockid_t id, struct timespec *value);

struct sched_param {
  int sched_priority;
  int sched_ss_low_priority;
};
enum { SCHED_OTHER, SCHED_FIFO };
typedef uint32_t cpu_set_t;
#define CPU_SETSIZE 32
void CPU_ZERO(cpu_set_t *set);
void CPU_SET(size_t cpu, cpu_set_t *set);
int sched_get_priority_max(int policy);
int sched_yield(void);

typedef struct { int opaque; } sem_t;
int sem_init(sem_t *semaphore, int shared, unsigned value);
int sem_destroy(sem_t *semaphore);
int sem_post(sem_t *semaphore);
int sem_wait(sem_t *semaphore);
int sem_clockwait(sem_t *semaphore, clockid_t id, const struct timespec *until);

typedef struct { int opaque; } pthread_t;
typedef struct { int opaque; } pthread_attr_t;
typedef struct { int opaque; } pthread_mutex_t;
typedef struct { int opaque; } pthread_mutexattr_t;
#define PTHREAD_STACK_MIN 256
enum { PTHREAD_EXPLICIT_SCHED = 1, PTHREAD_PRIO_INHERIT = 1 };
pthread_t pthread_self(void);
int pthread_equal(pthread_t one, pthread_t other);
int pthread_create(pthread_t *thread, const pthread_attr_t *attr, void *(*body)(void *), void *arg);
int pthread_join(pthread_t thread, void **result);
int pthread_setname_np(pthread_t thread, const char *name);
int pthread_getschedparam(pthread_t thread, int *policy, struct sched_param *param);
int pthread_setschedparam(pthread_t thread, int policy, const struct sched_param *param);
int pthread_attr_init(pthread_attr_t *attr);
int pthread_attr_destroy(pthread_attr_t *attr);
int pthread_attr_setaffinity_np(pthread_attr_t *attr, size_t size, const cpu_set_t *set);
int pthread_attr_setinheritsched(pthread_attr_t *attr, int inherit);
int pthread_attr_setschedparam(pthread_attr_t *attr, const struct sched_param *param);
int pthread_attr_setschedpolicy(pthread_attr_t *attr, int policy);
int pthread_attr_setstack(pthread_attr_t *attr, void *stack, size_t size);
int pthread_attr_setstacksize(pthread_attr_t *attr, size_t size);
int pthread_mutexattr_init(pthread_mutexattr_t *attr);
int pthread_mutexattr_destroy(pthread_mutexattr_t *attr);
int pthread_mutexattr_setprotocol(pthread_mutexattr_t *attr, int protocol);
int pthread_mutex_init(pthread_mutex_t *mutex, const pthread_mutexattr_t *attr);
int pthread_mutex_lock(pthread_mutex_t *mutex);
int pthread_mutex_trylock(pthread_mutex_t *mutex);
int pthread_mutex_timedlock(pthread_mutex_t *mutex, const struct timespec *until);
int pthread_mutex_unlock(pthread_mutex_t *mutex);

#ifdef __linux__
typedef int pid_t;
#define _IOFBF 0
FILE *fopen(const char *path, const char *mode);
int fclose(FILE *file);
int fflush(FILE *file);
char *fgets(char *text, int size, FILE *file);
int fscanf(FILE *file, const char *format, ...);
int sscanf(const char *text, const char *format, ...);
void rewind(FILE *file);
int setvbuf(FILE *file, char *buffer, int mode, size_t size);

typedef struct folder DIR;
struct dirent {
  char d_name[256];
};
DIR *opendir(const char *path);
struct dirent *readdir(DIR *folder);
void rewinddir(DIR *folder);
int closedir(DIR *folder);

struct rusage {
  long ru_nvcsw;
};
enum { RUSAGE_THREAD = 1 };
int getrusage(int who, struct rusage *usage);
enum { PRIO_PROCESS };
int setpriority(int which, unsigned who, int nice);

int CPU_ISSET(size_t cpu, const cpu_set_t *set);
int sched_getaffinity(pid_t thread, size_t size, cpu_set_t *set);
int sched_getparam(pid_t thread, struct sched_param *param);
int pthread_getcpuclockid(pthread_t thread, clockid_t *id);
#endif

#endif
