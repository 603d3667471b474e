probed = executable('reins-probed', 'probed.c', dependencies: app_dep, build_by_default: false)
benchmark('window', python, args: [files('benchmark_window.py'), probed],
  env: test_env + {'GSETTINGS_SCHEMA_DIR': meson.project_build_root() / 'data'},
  depends: helpers + schemas, timeout: 1800)
