foreach name : ['analysis', 'neighbourhood', 'report']
  program = executable('test-' + name, 'test-' + name + '.c', dependencies: support_dep)
  test(name, program, suite: 'analysis', env: test_env, depends: helpers, timeout: 300)
endforeach

test('numeric', python, args: files('test_numeric.py'),
  suite: 'analysis', env: test_env, depends: cli, timeout: 300)

benchmark('report',
  executable('benchmark-report', 'benchmark-report.c', dependencies: support_dep),
  suite: 'analysis', env: test_env, depends: helpers, timeout: 300)
