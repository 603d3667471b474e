foreach name : ['geometry']
  program = executable('test-' + name, 'test-' + name + '.c', dependencies: support_dep)
  test(name, program, suite: 'figure', env: test_env, depends: helpers, timeout: 300)
endforeach

benchmark('redraw', executable('benchmark-redraw', 'benchmark-redraw.c', dependencies: support_dep),
  suite: 'figure', env: test_env, depends: helpers, timeout: 300)
