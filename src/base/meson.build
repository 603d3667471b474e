base_deps = [glib_dep, dependency('yajl')]
base_lib = static_library('reins-base',
  'code-page.c',
  'error.c',
  'file.c',
  'helper.c',
  'indices.c',
  'json-text.c',
  'json-tokens.c',
  'language.c',
  'number.c',
  'place.c',
  'process.c',
  'progress.c',
  'text.c',
  dependencies: base_deps,
  # Otherwise this folder's limits.h would hide the C library's.
  implicit_include_directories: false,
)
base_dep = declare_dependency(link_with: base_lib, dependencies: base_deps)
