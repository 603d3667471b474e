/* For helpers that parse files which may be damaged. */
#pragma once

#include <sys/resource.h>
#include <unistd.h>

/* A file that asks for endless memory should end the helper before the kernel ends the editor, and
 * should leave no core dump. AddressSanitizer cannot run under such a limit. */
static inline void
reins_helper_confine(void)
{
#ifndef __SANITIZE_ADDRESS__
  rlim_t half = (rlim_t)sysconf(_SC_PHYS_PAGES) * (rlim_t)sysconf(_SC_PAGESIZE) / 2;
  struct rlimit memory;
  if (getrlimit(RLIMIT_DATA, &memory) == 0 && memory.rlim_cur > half)
    setrlimit(RLIMIT_DATA, &(struct rlimit){half, half});
#endif
  setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
}
