app_sources = files(
  'application.c',
  'canvas/canvas.c',
  'canvas/description.c',
  'canvas/drag-band.c',
  'canvas/drag-bend.c',
  'canvas/drag-connect.c',
  'canvas/drag-move.c',
  'canvas/keyboard.c',
  'canvas/menu.c',
  'canvas/pointer.c',
  'canvas/preview.c',
  'canvas/scene.c',
  'canvas/snapping.c',
  'canvas/typing.c',
  'editing/clipboard.c',
  'editing/edit-actions.c',
  'editing/search.c',
  'files/opening.c',
  'files/recent.c',
  'files/recovery.c',
  'files/saving.c',
  'matrices/grid-drawing.c',
  'matrices/grid.c',
  'matrices/matrices.c',
  'matrices/spreadsheet.c',
  'panel/answer-panel.c',
  'panel/curve-plot.c',
  'panel/link-list.c',
  'settings.c',
  'viewer/navigation.c',
  'viewer/picture.c',
  'viewer/viewer.c',
  'widgets/activity.c',
  'widgets/chooser.c',
  'widgets/inline-entry.c',
  'widgets/menu-names.c',
  'widgets/messages.c',
  'widgets/problem-choice.c',
  'window/actions.c',
  'window/presentation.c',
  'window/shortcuts.c',
  'window/window.c',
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
