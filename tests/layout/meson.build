foreach name : ['layout', 'shapes', 'adjust']
  test(name, executable('test-' + name, 'test-' + name + '.c', dependencies: support_dep),
    suite: 'layout', env: test_env, depends: helpers, timeout: 900)
endforeach
benchmark('arrange',
  executable('benchmark-arrange', 'benchmark-arrange.c', dependencies: support_dep),
  suite: 'layout', env: test_env, depends: helpers, timeout: 900)
