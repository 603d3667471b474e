app_sources = files(
  'actions.c',
  'activity.c',
  'application.c',
  'canvas/canvas.c',
  'canvas/description.c',
  'canvas/drag-band.c',
  'canvas/drag-bend.c',
  'canvas/drag-connect.c',
  'canvas/drag-move.c',
  'canvas/dressing.c',
  'canvas/keyboard.c',
  'canvas/menu.c',
  'canvas/pointer.c',
  'canvas/preview.c',
  'canvas/scene.c',
  'canvas/snapping.c',
  'canvas/typing.c',
  'chooser.c',
  'clipboard.c',
  'edit-actions.c',
  'inline-entry.c',
  'matrices/grid-drawing.c',
  'matrices/grid.c',
  'matrices/matrices.c',
  'matrices/spreadsheet.c',
  'messages.c',
  'opening.c',
  'panel/answer-panel.c',
  'panel/curve-plot.c',
  'panel/link-list.c',
  'picture.c',
  'presentation.c',
  'recent.c',
  'recovery.c',
  'saving.c',
  'search.c',
  'settings.c',
  'shortcuts.c',
  'viewer-navigation.c',
  'viewer.c',
  'window.c',
)
app_sources += gnome.compile_resources('resources', ui_dir / 'resources.gresource.xml',
  source_dir: [ui_dir, data_dir],
  c_name: 'reins',
)
subdir('export')
subdir('import')
subdir('teach')

app_deps = [document_dep, dependency('gtk4', version: '>= 4.8'), dependency('libadwaita-1', version: '>= 1.2')]
app_lib = static_library('reins-app', app_sources, dependencies: app_deps)
# Whole, because the resources register themselves and nothing refers to them.
app_dep = declare_dependency(link_whole: app_lib, dependencies: app_deps)
