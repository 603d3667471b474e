/* Keeps the viewer's figure in step with the document, the study and the drag. */
#include "app/canvas/canvas-private.h"

#include "figure/routing.h"
#include "system/number.h"

/* A system of this many vertices and arcs is made into shapes in a millisecond or two. */
#define MOST_FOR_INSTANT_SCENE 300
#define MOST_LIFTED_SHAPES 90
#define LABEL_LIFT 12

typedef struct {
  ReinsSystem *system;
  guint numbering;
  ReinsGeometry *geometry; /* given where the last one still serves */
  ReinsAnalysis *analysis;
  ReinsAnswer *answer;
  ReinsDressing *dressing;
  ReinsFigure *figure;
} Scene;

ReinsDressing *
reins_dressing_new(const ReinsSystem *system)
{
  ReinsDressing *self = g_atomic_rc_box_new0(ReinsDressing);
  *self = (ReinsDressing){reins_system_ref(system), REINS_SHOW_USUAL, TRUE,
                          g_new0(const ReinsLook *, reins_system_n_vertices(system) + 1),
                          g_new0(const ReinsLook *, reins_system_n_arcs(system) + 1)};
  return self;
}

ReinsDressing *
reins_dressing_ref(const ReinsDressing *self)
{
  return g_atomic_rc_box_acquire((ReinsDressing *)self);
}

static void
dressing_clear(gpointer data)
{
  ReinsDressing *self = data;
  reins_system_unref(self->system);
  g_free(self->vertex_looks);
  g_free(self->arc_looks);
}

void
reins_dressing_unref(ReinsDressing *self)
{
  g_atomic_rc_box_release_full(self, dressing_clear);
}

static void
scene_free(gpointer data)
{
  Scene *scene = data;
  reins_system_unref(scene->system);
  g_clear_pointer(&scene->geometry, reins_geometry_unref);
  g_clear_pointer(&scene->analysis, reins_analysis_unref);
  g_clear_pointer(&scene->answer, reins_answer_unref);
  g_clear_pointer(&scene->dressing, reins_dressing_unref);
  g_clear_pointer(&scene->figure, reins_figure_unref);
  g_free(scene);
}

static gpointer
make_scene(gpointer input, ReinsProgress *progress, GError **error)
{
  Scene *scene = input;
  if (!scene->geometry)
    scene->geometry = reins_geometry_new(scene->system, progress);
  if (!scene->geometry || reins_progress_stopped(progress))
    return NULL;

  const ReinsDressing *dressing = scene->dressing;
  ReinsFindings findings = {dressing ? dressing->show : REINS_SHOW_USUAL, scene->analysis};
  if (scene->answer && (!dressing || dressing->shows_answer))
    findings.selection = scene->answer->selection;
  if (dressing && reins_system_same_structure(dressing->system, scene->system)) {
    findings.vertex_looks = dressing->vertex_looks;
    findings.arc_looks = dressing->arc_looks;
  }
  scene->figure = reins_system_figure(scene->geometry, &findings);
  return NULL;
}

static void
show_scene(gpointer owner, gpointer input, gpointer result, const GError *error)
{
  ReinsCanvas *self = owner;
  Scene *scene = input;
  g_clear_pointer(&self->geometry, reins_geometry_unref);
  self->geometry = g_steal_pointer(&scene->geometry);
  self->numbering = scene->numbering;
  g_clear_pointer(&self->answer, reins_answer_unref);
  self->answer = g_steal_pointer(&scene->answer);
  reins_viewer_set_figure(self->viewer, scene->figure);
}

void
reins_canvas_rebuild(ReinsCanvas *self)
{
  static const ReinsJobType type = {make_scene, show_scene, scene_free};
  reins_job_abandon(&self->job);
  if (!reins_document_is_editable(self->document)) {
    g_clear_pointer(&self->geometry, reins_geometry_unref);
    reins_viewer_set_figure(self->viewer, NULL);
    return;
  }

  const ReinsSystem *system =
      self->preview && !self->lifted ? self->preview : reins_canvas_system(self);
  const ReinsAnalysis *analysis = reins_study_get_analysis(self->study);
  const ReinsAnswer *answer = reins_study_get_answer(self->study);
  Scene *scene = g_new0(Scene, 1);
  *scene = (Scene){reins_system_ref(system),
                   reins_document_get_numbering(self->document),
                   self->geometry && self->geometry->system == system
                       ? reins_geometry_ref(self->geometry)
                       : NULL,
                   analysis ? reins_analysis_ref(analysis) : NULL,
                   answer ? reins_answer_ref(answer) : NULL,
                   self->dressing ? reins_dressing_ref(self->dressing) : NULL};
  if (reins_system_size(system) > MOST_FOR_INSTANT_SCENE) {
    if (self->answer && self->answer->selection && self->answer != answer)
      reins_viewer_veil(self->viewer);
    reins_job_start(&self->job, &type, scene, self);
    return;
  }
  make_scene(scene, NULL, NULL);
  show_scene(self, scene, NULL, NULL);
  scene_free(scene);
}

void
reins_canvas_clear_scene(ReinsCanvas *self)
{
  reins_job_abandon(&self->job);
  g_clear_pointer(&self->geometry, reins_geometry_unref);
  g_clear_pointer(&self->answer, reins_answer_unref);
  g_clear_pointer(&self->preview, reins_system_unref);
  g_clear_pointer(&self->lifted, g_array_unref);
}

static gboolean
scene_is_usable(ReinsCanvas *self)
{
  return self->geometry && self->numbering == reins_document_get_numbering(self->document);
}

const ReinsShape *
reins_canvas_pick(ReinsCanvas *self, ReinsPoint pixel)
{
  return scene_is_usable(self) ? reins_viewer_pick(self->viewer, pixel) : NULL;
}

const ReinsBezier *
reins_canvas_get_curve(ReinsCanvas *self, guint arc)
{
  return scene_is_usable(self) && arc < reins_system_n_arcs(self->geometry->system)
             ? &self->geometry->curves[arc]
             : NULL;
}

ReinsPoint
reins_canvas_locate(ReinsCanvas *self, ReinsItem item)
{
  const ReinsSystem *system = reins_canvas_system(self);
  if (item.table == REINS_VERTICES)
    return reins_system_position(system, item.index);
  if (item.table == REINS_NOTES)
    return (ReinsPoint){reins_system_note(system, item.index)->x,
                        reins_system_note(system, item.index)->y};
  const ReinsArc *arc = reins_system_arc(system, item.index);
  const ReinsBezier *curve = reins_canvas_get_curve(self, item.index);
  if (!curve)
    return reins_point_mix(reins_system_position(system, arc->tail),
                           reins_system_position(system, arc->head), 0.5);
  return reins_system_is_link(system, item.index) ? self->geometry->labels[item.index]
                                                  : reins_bezier_at(curve, 0.5);
}

/* The shapes of @moved and of their arcs, vertices first, as many as can be painted in a frame. */
static GArray *
lift_shapes(ReinsCanvas *self, const ReinsItemSet *moved)
{
  g_autoptr(ReinsItemSet) items = reins_item_set_copy(moved);
  reins_item_set_add_arcs(items, reins_canvas_system(self), FALSE);
  const ReinsFigure *figure = reins_viewer_get_figure(self->viewer);
  ReinsBox view = reins_viewport_box(reins_viewer_get_viewport(self->viewer));
  GArray *lifted = g_array_new(FALSE, FALSE, sizeof(ReinsShape));
  for (int arcs = 0; arcs < 2; arcs++)
    for (guint i = 0; i < figure->shapes->len && lifted->len < MOST_LIFTED_SHAPES; i++) {
      const ReinsShape *shape = reins_figure_shape(figure, i);
      if ((shape->owner.table == REINS_ARCS) == arcs && reins_box_overlaps(shape->box, view) &&
          reins_item_set_contains(items, shape->owner))
        g_array_prepend_vals(lifted, shape, 1);
    }
  return lifted;
}

static void
float_shape(ReinsFigure *floating, const ReinsShape *shape, const ReinsSystem *system)
{
  guint index = shape->owner.index;
  if (shape->owner.table == REINS_VERTICES) {
    ReinsOutline outline = reins_vertex_outline(reins_system_vertex(system, index));
    reins_figure_add_node(floating, shape->look, shape->owner, &outline,
                          reins_system_name(system, index));
    return;
  }
  if (shape->owner.table == REINS_NOTES) {
    const ReinsNote *note = reins_system_note(system, index);
    reins_figure_add_text(floating, shape->look, shape->owner, (ReinsPoint){note->x, note->y},
                          note->text);
    return;
  }
  const ReinsArc *arc = reins_system_arc(system, index);
  ReinsOutline tail = reins_vertex_outline(reins_system_vertex(system, arc->tail)),
               head = reins_vertex_outline(reins_system_vertex(system, arc->head));
  ReinsBezier curve =
      arc->tail != arc->head
          ? reins_route_bent(&tail, &head, arc->bend)
          : reins_route_loop(&tail, arc->flags & REINS_ARC_BENT ? arc->bend * G_PI / 180 : -G_PI_2);
  ReinsPoint offset = arc->flags & REINS_ARC_LABEL_MOVED ? (ReinsPoint){arc->label_x, arc->label_y}
                                                         : (ReinsPoint){0, -LABEL_LIFT};
  if (shape->kind == REINS_SHAPE_ARROW)
    reins_figure_add_arrow(floating, shape->look, shape->owner, &curve);
  else
    reins_figure_add_text(floating, shape->look, shape->owner,
                          reins_point_add(reins_bezier_at(&curve, 0.5), offset),
                          reins_number_exact(arc->cost).text);
}

/* A small system is drawn afresh at each move. In a large one only what moves is, plainly. */
void
reins_canvas_preview(ReinsCanvas *self, ReinsSystem *preview, const ReinsItemSet *moved)
{
  g_clear_pointer(&self->preview, reins_system_unref);
  self->preview = preview;
  if (reins_system_size(preview) <= MOST_FOR_INSTANT_SCENE) {
    reins_canvas_rebuild(self);
    return;
  }
  if (!self->lifted)
    self->lifted = lift_shapes(self, moved);
  g_autoptr(ReinsFigure) floating = reins_figure_new();
  for (guint i = 0; i < self->lifted->len; i++)
    float_shape(floating, &g_array_index(self->lifted, ReinsShape, i), preview);
  reins_viewer_set_floating(self->viewer, floating);
}

void
reins_canvas_end_preview(ReinsCanvas *self, const char *label)
{
  g_autoptr(ReinsSystem) preview = g_steal_pointer(&self->preview);
  g_clear_pointer(&self->lifted, g_array_unref);
  if (!preview || (label && reins_document_commit(self->document, label, preview)))
    return;
  reins_viewer_set_floating(self->viewer, NULL);
  reins_canvas_rebuild(self);
}
