stop_delay = executable('stop-delay', 'stop-delay.c',
  dependencies: support_dep, link_args: '-Wl,--wrap=reins_progress_stopped')

benchmark('solver', python, args: [files('benchmark.py'), '--build', meson.project_build_root()],
  suite: 'solver', env: test_env, depends: [cli, stop_delay], timeout: 0, verbose: true)

benchmark('explain', python, args: [files('explain.py'), '--build', meson.project_build_root()],
  suite: 'solver', env: test_env, depends: cli, timeout: 0, verbose: true)
benchmark('costs_and_failures', python,
  args: [files('costs_and_failures.py'), '--build', meson.project_build_root()],
  suite: 'solver', env: test_env, depends: cli, timeout: 0, verbose: true)
benchmark('targets', python, args: [files('targets.py'), '--build', meson.project_build_root()],
  suite: 'solver', env: test_env, depends: cli, timeout: 0, verbose: true)
benchmark('models', python, args: [files('models.py'), '--build', meson.project_build_root()],
  suite: 'solver', env: test_env, depends: cli, timeout: 0, verbose: true)
