/* Every combination of side, targets, horizon, whole inputs and loss, compared with the ranks of
 * all subsets of the links. */
#include "base/error.h"
#include "solve/failure.h"
#include "solve/guarantees/targets/targets.h"
#include "solve/judgement.h"
#include "solve/optima/optima.h"
#include "solve/question-json.h"
#include "solve/sensitivity/sensitivity.h"
#include "solve/solve.h"
#include "solving.h"
#include "support/brute-kalman.h"

#include <math.h>

#define MOST_LINKS 8
#define MOST_ARCS 64
#define N_SURVIVALS 3
#define N_STATUSES (REINS_FRAGILE + 1)

/* What is true of every subset of one side's links that are on. */
typedef struct {
  const ReinsAnalysis *analysis;
  BruteKalman kalman;
  guint states, targets; /* a bit for each vertex */
  guint n_links, links[MOST_LINKS], siblings[MOST_LINKS];
  guint every, required;
  guint8 holds[1 << MOST_LINKS];
} Subsets;

typedef struct {
  guint statuses[N_STATUSES];
  guint more_links_hurt, paths_mislead, ties;
} Tally;

static void
mark(const Subsets *all, guint subset, guint8 *chosen)
{
  memset(chosen, 0, MOST_ARCS);
  for (guint i = 0; i < all->n_links; i++)
    chosen[all->links[i]] = subset >> i & 1;
}

static guint
subset_of(const Subsets *all, const ReinsSelection *selection)
{
  guint subset = 0;
  for (guint i = 0; i < all->n_links; i++)
    subset |= (guint)(reins_selection_find_link(selection, all->links[i]) != NULL) << i;
  g_assert_cmpuint(__builtin_popcount(subset), ==, selection->n_links);
  return subset;
}

static gboolean
holds_by(const Subsets *all, BruteKalman kalman, guint subset)
{
  guint8 chosen[MOST_ARCS];
  mark(all, subset, chosen);
  kalman.chosen = chosen;
  return brute_kalman_holds(&kalman, all->targets);
}

static guint
rank_of(const Subsets *all, guint subset, guint states)
{
  guint8 chosen[MOST_ARCS];
  mark(all, subset, chosen);
  BruteKalman kalman = all->kalman;
  kalman.chosen = chosen;
  return brute_kalman_rank(&kalman, states);
}

static guint
terminal_of(const Subsets *all, guint i)
{
  return reins_system_terminal_end(all->kalman.drawing, all->links[i]);
}

static Subsets *
try_subsets(const ReinsAnalysis *analysis, guint horizon, gboolean heeds_targets)
{
  const ReinsSystem *drawing = analysis->drawing;
  Subsets *all = g_new0(Subsets, 1);
  all->analysis = analysis;
  for (guint v = 0; v < reins_system_n_vertices(drawing); v++) {
    all->states |= (guint)reins_system_is_state(drawing, v) << v;
    all->targets |= (guint)(heeds_targets && reins_system_vertex(drawing, v)->is_target) << v;
  }
  all->targets = all->targets ? all->targets : all->states;
  all->kalman = (BruteKalman){drawing, analysis->side,
                              .steps = horizon ? horizon : (guint)__builtin_popcount(all->states)};
  for (guint a = 0; a < reins_system_n_arcs(drawing); a++)
    if (reins_is_candidate(analysis->system, a)) {
      all->required |= (guint)reins_system_is_required(drawing, a) << all->n_links;
      all->links[all->n_links++] = a;
    }
  for (guint i = 0; i < all->n_links; i++)
    for (guint j = 0; j < all->n_links; j++)
      all->siblings[i] |= (guint)(terminal_of(all, i) == terminal_of(all, j)) << j;
  all->every = (1U << all->n_links) - 1;
  for (guint subset = 0; subset <= all->every; subset++)
    all->holds[subset] = holds_by(all, all->kalman, subset);
  return all;
}

static guint
choice_of(const Subsets *all, const ReinsQuestion *question, guint i)
{
  return question->whole ? all->siblings[i] : 1U << i;
}

/* With the required links, and with whole inputs where the question has them. */
static guint
complete(const Subsets *all, const ReinsQuestion *question, guint subset)
{
  subset |= all->required;
  for (guint i = 0; i < all->n_links; i++)
    subset |= subset >> i & 1 ? choice_of(all, question, i) : 0;
  return subset;
}

static gboolean
survives(const Subsets *all, ReinsSurvival survive, guint subset)
{
  gboolean holds = all->holds[subset];
  for (guint i = 0; holds && survive != REINS_SURVIVE_NOTHING && i < all->n_links; i++)
    holds = all->holds[subset & ~(survive == REINS_SURVIVE_LINK ? 1U << i : all->siblings[i])];
  return holds;
}

static ReinsScore
score_of(const Subsets *all, const ReinsQuestion *question, guint subset)
{
  ReinsScore score = {0};
  for (guint left = subset; left; left &= left - 1) {
    guint i = __builtin_ctz(left);
    gboolean is_last = (left & all->siblings[i]) == 1U << i;
    score.count += is_last || !question->whole;
    score.cost += reins_system_arc(all->kalman.drawing, all->links[i])->cost +
                  is_last * reins_system_vertex(all->kalman.drawing, terminal_of(all, i))->cost;
  }
  return score;
}

static gboolean
is_answer(const Subsets *all, const ReinsQuestion *question, guint subset)
{
  return survives(all, question->survive, subset) && complete(all, question, subset) == subset &&
         (question->problem != REINS_P3 || score_of(all, question, subset).count <= question->k);
}

static int
compare_costs(double one, double other)
{
  return (one > other * (1 + REINS_TIE_TOLERANCE)) - (other > one * (1 + REINS_TIE_TOLERANCE));
}

/* By the problem's objective alone. */
static int
compare(ReinsProblem problem, ReinsScore one, ReinsScore other)
{
  int by_count = (one.count > other.count) - (one.count < other.count);
  gboolean is_by_count = problem == REINS_P1 || (problem == REINS_P4 && by_count);
  return is_by_count ? by_count : compare_costs(one.cost, other.cost);
}

/* By the objective and its tie rule, of the answers that have the links @with and none of @without.
 */
static ReinsScore
find_best(const Subsets *all, const ReinsQuestion *question, guint with, guint without)
{
  ReinsScore best = REINS_NO_SCORE;
  for (guint subset = 0; subset <= all->every; subset++) {
    if ((subset & (with | without)) != with || !is_answer(all, question, subset))
      continue;
    ReinsScore score = score_of(all, question, subset);
    int order = compare(question->problem, score, best);
    if (order < 0 || (order == 0 && compare(REINS_P4, score, best) < 0))
      best = score;
  }
  return best;
}

static ReinsScore
find_optimum(const Subsets *all, ReinsQuestion question, ReinsProblem problem, guint k)
{
  question.problem = problem;
  question.k = k;
  return find_best(all, &question, 0, 0);
}

static ReinsStatus
find_status(const Subsets *all, ReinsQuestion question)
{
  if (isfinite(find_best(all, &question, 0, 0).cost))
    return REINS_OPTIMAL;
  if (isfinite(find_optimum(all, question, REINS_P1, 0).cost))
    return REINS_INFEASIBLE;
  question.survive = REINS_SURVIVE_NOTHING;
  return isfinite(find_optimum(all, question, REINS_P1, 0).cost) ? REINS_FRAGILE
                                                                 : REINS_UNCONTROLLABLE;
}

static void
assert_same_score(ReinsScore got, ReinsScore wanted)
{
  g_assert_cmpuint(got.count, ==, wanted.count);
  g_assert_cmpint(compare_costs(got.cost, wanted.cost), ==, 0);
}

static guint
bits_of(const GArray *vertices)
{
  guint bits = 0;
  for (guint i = 0; i < vertices->len; i++)
    bits |= 1U << reins_indices_at(vertices, i);
  return bits;
}

/* Those of @states whose row is a combination of the other rows of @among. */
static guint
find_dependent(const Subsets *all, guint subset, guint states, guint among)
{
  guint dependent = 0;
  for (guint bit = 1; bit <= states; bit <<= 1)
    if (states & bit && rank_of(all, subset, among & ~bit) == rank_of(all, subset, among | bit))
      dependent |= bit;
  return dependent;
}

static void
check_obstacle(const Subsets *all, guint subset, const ReinsObstacle *obstacle)
{
  guint states = bits_of(obstacle->states), others = bits_of(obstacle->others);
  guint unreached = find_dependent(all, subset, all->targets, 0);
  guint reached = all->targets & ~unreached;
  g_assert_cmpuint(states, !=, 0);
  if (obstacle->kind->look == REINS_LOOK_CUT_OFF) {
    g_assert_cmphex(states, ==, unreached);
  } else if (obstacle->kind == &reins_obstacle_dependent) {
    g_assert_cmphex(states, ==, find_dependent(all, subset, reached, reached));
    g_assert_cmpuint(rank_of(all, subset, states), ==, obstacle->states->len - obstacle->shortfall);
  } else if (obstacle->kind == &reins_obstacle_hidden) {
    g_assert_cmphex(states, ==, find_dependent(all, subset, reached, all->states));
    g_assert_cmphex(others & all->targets, ==, 0);
    g_assert_cmphex(find_dependent(all, subset, states | others, states | others), ==,
                    states | others);
  } else {
    g_assert_cmpuint(rank_of(all, subset, states), <, obstacle->states->len);
  }
}

static void
check_steps(const Subsets *all, const ReinsAim *aim, guint subset, guint steps)
{
  BruteKalman shorter = all->kalman;
  for (shorter.steps = 1; !holds_by(all, shorter, subset);)
    shorter.steps++;
  g_assert_cmpuint(steps, ==, aim->n_targets || aim->horizon ? shorter.steps : 0);
}

static void
check_verdict(const Subsets *all, guint subset, const ReinsVerdict *verdict)
{
  g_assert_cmpint(verdict->holds, ==, all->holds[subset]);
  g_assert_cmpint(verdict->holds, ==, verdict->obstacles->len == 0);
  if (verdict->holds)
    check_steps(all, &verdict->aim, subset, verdict->steps);
  else
    g_assert_cmpint(reins_verdict_obstacle(verdict, 0)->kind->look == REINS_LOOK_CUT_OFF, ==,
                    find_dependent(all, subset, all->targets, 0) != 0);
  for (guint i = 0; i < verdict->obstacles->len; i++)
    check_obstacle(all, subset, reins_verdict_obstacle(verdict, i));
  g_autofree char *reasons = reins_verdict_explain_all(verdict, all->analysis->system, " ");
  g_assert_cmpint(*reasons == '\0', ==, verdict->holds);
}

static void
check_outcome(const Subsets *all, const ReinsAnswer *answer)
{
  const ReinsQuestion *question = &answer->question;
  g_assert_cmpint(answer->status, ==, find_status(all, *question));
  g_assert_cmpint(answer->selection != NULL, ==, answer->status == REINS_OPTIMAL);
  if (answer->status == REINS_INFEASIBLE)
    g_assert_cmpuint(answer->min_links, ==, find_optimum(all, *question, REINS_P1, 0).count);
  if (!answer->selection)
    return;
  guint subset = subset_of(all, answer->selection);
  g_assert_true(is_answer(all, question, subset));
  assert_same_score(reins_selection_score(answer->selection), score_of(all, question, subset));
  assert_same_score(reins_selection_score(answer->selection), find_best(all, question, 0, 0));
  check_steps(all, &answer->aim, subset, answer->selection->steps);
}

/* The first need is always reachability. */
static void
check_needs(const Subsets *all, const ReinsAnswer *answer)
{
  guint subset = subset_of(all, answer->selection);
  g_assert_cmpint(answer->selection->needs_of != NULL, ==,
                  answer->question.survive == REINS_SURVIVE_NOTHING);
  for (guint i = 0; answer->selection->needs_of && i < all->n_links; i++) {
    const ReinsChosenLink *link = reins_selection_find_link(answer->selection, all->links[i]);
    guint rest = subset & ~choice_of(all, &answer->question, i);
    if (!link)
      continue;
    g_assert_cmpint(link->needs == 0, ==, all->holds[rest]);
    g_assert_cmpint(link->needs & 1, ==, find_dependent(all, rest, all->targets, 0) != 0);
  }
}

static void
check_failure(const Subsets *all, const ReinsAnswer *answer, guint i)
{
  guint rest = subset_of(all, answer->selection) & ~all->siblings[i];
  g_autoptr(ReinsFailure) failure = reins_failure_new(
      all->analysis, answer, (ReinsItem){REINS_VERTICES, terminal_of(all, i)}, NULL);
  check_verdict(all, rest, failure->verdict);
  guint n_resorts = 0;
  for (guint j = 0; j < all->n_links; j++)
    n_resorts += all->holds[rest] && !all->holds[rest & ~(1U << j)];
  g_assert_cmpuint(failure->last_resorts->len, ==, n_resorts);
}

static void
check_candidates(const Subsets *all, const ReinsAnswer *answer)
{
  const ReinsQuestion *question = &answer->question;
  g_autoptr(GArray) candidates = reins_list_candidates(all->analysis, answer, NULL, NULL);
  guint n_choices = 0;
  for (guint i = 0; i < all->n_links; i++) {
    if (choice_of(all, question, i) & ((1U << i) - 1))
      continue;
    g_assert_cmpuint(n_choices, <, candidates->len);
    const ReinsCandidate *got = &g_array_index(candidates, ReinsCandidate, n_choices++);
    g_assert_cmpuint(got->arc, ==, all->links[i]);
    ReinsScore with = find_best(all, question, 1U << i, 0);
    ReinsScore without = find_best(all, question, 0, 1U << i);
    g_assert_cmpint(compare(question->problem, got->with, with), ==, 0);
    g_assert_cmpint(compare(question->problem, got->without, without), ==, 0);
  }
  g_assert_cmpuint(candidates->len, ==, n_choices);
}

static gboolean
is_optimum(const Subsets *all, const ReinsAnswer *answer, guint subset)
{
  return answer->selection && is_answer(all, &answer->question, subset) &&
         compare(answer->question.problem, score_of(all, &answer->question, subset),
                 reins_selection_score(answer->selection)) == 0;
}

/* Returns how many there are. */
static guint
check_optima(const Subsets *all, const ReinsAnswer *answer)
{
  g_autoptr(ReinsOptima) optima = reins_optima_new(all->analysis, answer, NULL, NULL);
  guint8 is_unlisted[1 << MOST_LINKS] = {0};
  guint n_optima = 0, in_some = 0, in_every = all->every;
  for (guint subset = 0; subset <= all->every; subset++)
    if (is_optimum(all, answer, subset)) {
      is_unlisted[subset] = TRUE;
      n_optima++;
      in_some |= subset;
      in_every &= subset;
    }
  g_assert_cmpuint(optima->selections->len, ==, MIN(n_optima, REINS_MOST_OPTIMA_LISTED));
  g_assert_cmpint(optima->complete, ==, n_optima <= REINS_MOST_OPTIMA_LISTED);
  for (guint i = 0; i < optima->selections->len; i++)
    g_assert_true(is_unlisted[subset_of(all, optima->selections->pdata[i])]--);
  for (guint i = 0; i < all->n_links; i++)
    g_assert_cmpint(optima->marks[all->links[i]], ==, (in_some >> i & 1) + (in_every >> i & 1));
  return n_optima;
}

static ReinsTrialStanding
find_standing(const Subsets *all, const ReinsAnswer *answer, guint subset)
{
  if (!survives(all, answer->question.survive, subset))
    return all->holds[subset] ? REINS_TRIAL_FRAGILE : REINS_TRIAL_FAILS;
  if (!is_answer(all, &answer->question, subset))
    return REINS_TRIAL_TOO_MANY;
  return is_optimum(all, answer, subset) ? REINS_TRIAL_OPTIMAL : REINS_TRIAL_CONTROLS;
}

static void
check_judgement(const Subsets *all, const ReinsAnswer *answer, guint proposal)
{
  guint8 proposed[MOST_ARCS];
  mark(all, proposal, proposed);
  g_autoptr(ReinsJudgement) judgement =
      reins_judgement_new(all->analysis, &answer->question, proposed, answer, NULL, NULL);
  guint subset = complete(all, &answer->question, proposal);
  g_assert_cmpint(judgement->standing, ==, find_standing(all, answer, subset));
  assert_same_score(judgement->score, score_of(all, &answer->question, subset));
  check_verdict(all, subset, judgement->verdict);
}

static void
check_curve(const Subsets *all, ReinsQuestion question)
{
  g_autoptr(ReinsCurve) curve = reins_curve_new(all->analysis, &question, NULL, NULL);
  question.problem = REINS_P2;
  g_assert_cmpint(curve->status, ==, find_status(all, question));
  guint first = find_optimum(all, question, REINS_P1, 0).count;
  guint last = find_optimum(all, question, REINS_P2, 0).count;
  g_assert_cmpuint(curve->n_points, ==, curve->status == REINS_OPTIMAL ? last - first + 1 : 0);
  for (guint i = 0; i < curve->n_points; i++)
    assert_same_score((ReinsScore){curve->first_k, curve->costs[i]},
                      (ReinsScore){first, find_optimum(all, question, REINS_P3, first + i).cost});
}

/* Only one problem gets the checks that solve many times over. */
static void
check_problems(const Subsets *all, const Subsets *of_all_states, ReinsQuestion question,
               GRand *rand, Tally *tally)
{
  guint fewest = find_optimum(all, question, REINS_P1, 0).count;
  question.k = (fewest == REINS_NONE ? 1 : fewest) - 1 + test_below(rand, 3);
  ReinsProblem in_depth = test_below(rand, REINS_N_PROBLEMS);
  check_curve(all, question);
  for (question.problem = 0; question.problem < REINS_N_PROBLEMS; question.problem++) {
    g_autoptr(GError) error = NULL;
    g_autoptr(ReinsAnswer) answer =
        reins_solve_in_full(all->analysis, &question, NULL, NULL, &error);
    g_assert_no_error(error);
    check_outcome(all, answer);
    check_verdict(all, all->every, answer->verdict);
    check_judgement(all, answer, test_below(rand, all->every + 1));
    tally->statuses[answer->status]++;
    if (!answer->selection)
      continue;
    tally->more_links_hurt += !answer->verdict->holds;
    check_needs(all, answer);
    g_assert_cmpint(answer->for_all_states != NULL, ==, all->targets != all->states);
    if (answer->for_all_states)
      check_outcome(of_all_states, answer->for_all_states);
    if (question.problem != in_depth)
      continue;
    guint subset = subset_of(all, answer->selection);
    check_judgement(all, answer, subset ^ 1U << test_below(rand, all->n_links));
    check_failure(all, answer, __builtin_ctz(subset));
    check_candidates(all, answer);
    tally->ties += check_optima(all, answer) > 1;
  }
}

static void
add_arc(ReinsSystem *system, guint tail, guint head, double cost)
{
  if (reins_system_find_arc(system, tail, head) == REINS_NONE)
    reins_system_add_arc(system, &(ReinsArc){tail, head, cost});
}

/* Within 3 steps, disjoint paths lead from u1 to x1, x2 and x3, but A² only scales x1 and x2. */
static ReinsSystem *
draw_misleading_paths(GRand *rand, CostKind costs)
{
  ReinsSystem *system = test_system_parse("x1>x2 x2>x1 x3 x4>x3 u1>x1:0 u1>x2:0 u1>x4:0 u2 u3");
  for (guint v = 0; v < 3; v++)
    reins_system_vertex(system, v)->is_target = TRUE;
  for (guint i = 3; i < MOST_LINKS; i++)
    add_arc(system, 5 + test_below(rand, 2), test_below(rand, 4), test_draw_cost(rand, costs));
  return system;
}

static ReinsSystem *
draw_pattern(GRand *rand, CostKind costs, gboolean has_targets)
{
  guint n = 2 + test_below(rand, 5);
  Recipe recipe = {n, 1 + test_below(rand, 7), 1 + test_below(rand, 2 * n), MOST_LINKS, costs};
  ReinsSystem *system = test_system_random(rand, &recipe);
  for (guint i = has_targets ? 1 + test_below(rand, n) : 0; i > 0; i--)
    reins_system_vertex(system, test_below(rand, n))->is_target = TRUE;
  return system;
}

/* Adds costs, flags, and a terminal of the other side, which must change nothing. */
static void
decorate(ReinsSystem *system, GRand *rand, CostKind costs)
{
  gboolean has_costs = g_rand_boolean(rand), has_flags = g_rand_boolean(rand);
  for (guint a = 0; a < reins_system_n_arcs(system); a++) {
    ReinsArc *arc = reins_system_arc(system, a);
    gboolean is_link = reins_system_is_link(system, a);
    if (has_flags && test_below(rand, 8) == 0)
      arc->flags |= is_link && test_below(rand, 3) ? REINS_ARC_REQUIRED : REINS_ARC_OFF;
    if (has_costs && is_link)
      reins_system_vertex(system, arc->tail)->cost = test_draw_cost(rand, costs);
  }
  add_arc(system, 0, reins_system_add_vertex(system, &(ReinsVertex){"y", .kind = REINS_OUTPUT}), 1);
}

enum {
  SENSORS = 1 << 0,
  TARGETS = 1 << 1,
  HORIZON = 1 << 2,
  N_AIMS = 1 << 3,
};

static void
run_round(guint aim, guint seed, Tally *tally)
{
  g_autoptr(GRand) rand = g_rand_new_with_seed(seed * N_AIMS + aim);
  CostKind costs = g_rand_boolean(rand) ? COSTS_INTEGER : COSTS_DECIMAL;
  gboolean misleads = aim == (TARGETS | HORIZON) && seed % 4 == 0;
  g_autoptr(ReinsSystem) system =
      misleads ? draw_misleading_paths(rand, costs) : draw_pattern(rand, costs, aim & TARGETS);
  decorate(system, rand, costs);
  system->side = aim & SENSORS ? REINS_SENSORS : REINS_ACTUATORS;
  g_autoptr(ReinsSystem) drawing = reins_system_project(system, REINS_ACTUATORS);
  g_autoptr(ReinsAnalysis) analysis = reins_analysis_new_for_side(drawing, system->side, NULL);
  ReinsQuestion question = {.horizon = misleads ? 3 : aim & HORIZON ? 1 + test_below(rand, 4) : 0};
  g_autofree Subsets *all = try_subsets(analysis, question.horizon, TRUE);
  g_autofree Subsets *of_all_states = aim & TARGETS ? try_subsets(analysis, 0, FALSE) : NULL;
  BruteKalman paths = all->kalman;
  paths.is_varying = TRUE;
  for (guint subset = 0; subset <= all->every; subset++)
    tally->paths_mislead += misleads && !all->holds[subset] && holds_by(all, paths, subset);
  for (question.whole = FALSE; question.whole <= TRUE; question.whole++)
    for (question.survive = 0; question.survive < N_SURVIVALS; question.survive++) {
      g_test_message("seed %u, whole %d, survive %d", seed, question.whole, question.survive);
      check_problems(all, of_all_states, question, rand, tally);
    }
}

static void
test_random(gconstpointer data)
{
  guint aim = GPOINTER_TO_UINT(data);
  Tally tally = {0};
  for (guint seed = 0; seed < (g_test_thorough() ? 5000 : 150); seed++)
    run_round(aim, seed, &tally);
  for (ReinsStatus status = 0; status < N_STATUSES; status++)
    g_assert_true(status == REINS_STOPPED || tally.statuses[status] > 5);
  g_assert_cmpuint(tally.ties, >, 5);
  g_assert_cmpint(tally.more_links_hurt > 0, ==, aim & SENSORS && aim & TARGETS);
  g_assert_cmpint(tally.paths_mislead > 0, ==, aim == (TARGETS | HORIZON));
}

static void
check_words(const ReinsAim *aim)
{
  gboolean is_narrowed = aim->n_targets > 0 || aim->horizon > 0;
  for (ReinsPhrase phrase = 0; phrase <= REINS_SAY_NO_MATCHING; phrase++) {
    g_autofree char *text = reins_aim_say(aim, phrase);
    if (!text && !is_narrowed && (phrase == REINS_SAY_SCOPE || phrase == REINS_SAY_NO_MATCHING))
      continue;
    g_assert_true(text && *text);
    g_assert_cmpint(strchr(text, '%') != NULL, ==, phrase == REINS_SAY_REST_WORK);
  }
  for (const ReinsObstacleKind *const *kind = aim->guarantee->obstacles; *kind; kind++)
    g_assert_true((*kind)->key[aim->side] && (*kind)->legend[aim->side] && (*kind)->need &&
                  (*kind)->describe && (*kind)->describe_need);
}

static void
test_table(void)
{
  ReinsGuarantee parsed;
  g_assert_false(reins_guarantee_parse("structura", &parsed));
  for (ReinsGuarantee guarantee = 0; guarantee < REINS_N_GUARANTEES; guarantee++) {
    const ReinsGuaranteeType *type = reins_guarantee_type(guarantee);
    g_assert_true(reins_guarantee_parse(type->key, &parsed));
    g_assert_cmpint(parsed, ==, guarantee);
    g_assert_nonnull(type->title);
    for (guint bits = 0; bits < N_AIMS; bits++) {
      ReinsAim aim = {bits & (TARGETS | HORIZON) ? type->for_targets : type,
                      bits & SENSORS ? REINS_SENSORS : REINS_ACTUATORS, bits & TARGETS,
                      bits & HORIZON};
      if (!aim.guarantee)
        continue;
      g_assert_cmpstr(aim.guarantee->key, ==, type->key);
      g_assert_true(aim.guarantee->judge && aim.guarantee->find_needs && aim.guarantee->test_new);
      check_words(&aim);
    }
  }
}

static void
test_round_trip(void)
{
  g_autoptr(GRand) rand = g_rand_new_with_seed(1);
  g_autoptr(ReinsSystem) drawing = test_system_parse("u1>x1");
  reins_system_set_property(drawing, REINS_QUESTION_PROPERTY, "{\"problem\":\"p1\",\"mine\":[7]}");
  for (guint round = 0; round < 500; round++) {
    ReinsQuestion recalled, question = {0};
    question.problem = test_below(rand, REINS_N_PROBLEMS);
    question.k = test_below(rand, 3);
    question.method = test_below(rand, REINS_METHOD_ILP);
    question.survive = test_below(rand, N_SURVIVALS);
    question.horizon = test_below(rand, 3);
    question.whole = g_rand_boolean(rand);
    reins_question_set_guarantee(&question, test_below(rand, REINS_N_GUARANTEES));
    ReinsSide recalled_side, side = test_below(rand, REINS_N_SIDES);
    reins_question_remember(drawing, &question, side);
    g_assert_true(reins_question_recall(drawing, &recalled, &recalled_side, NULL));
    question.k *= question.problem == REINS_P3;
    g_assert_cmpmem(&recalled, sizeof recalled, &question, sizeof question);
    g_assert_cmpint(recalled_side, ==, side);
  }
  g_assert_nonnull(strstr(reins_system_get_property(drawing, REINS_QUESTION_PROPERTY), "[7]"));
}

static ReinsAnalysis *
analyse_with_targets(ReinsSystem *system, guint n_targets, ReinsSide side)
{
  for (guint v = 0; v < n_targets; v++)
    reins_system_vertex(system, v)->is_target = TRUE;
  return reins_analysis_new_for_side(system, side, NULL);
}

/* The progress has stopped already, so a refusal must come before any work. */
static void
check_limit(guint n_states, guint n_targets, ReinsSide side, gboolean is_past)
{
  g_autoptr(ReinsSystem) system = test_system_bare(n_states, 0);
  g_autoptr(ReinsAnalysis) analysis = analyse_with_targets(system, n_targets, side);
  ReinsQuestion question = {.horizon = 2};
  g_assert_cmpint(reins_admit(analysis, &question, NULL), ==, !is_past);
  if (!is_past)
    return;
  g_autoptr(ReinsProgress) stopped = reins_progress_new();
  reins_progress_cancel(stopped);
  g_autoptr(GError) of_solve = NULL;
  g_autoptr(GError) of_curve = NULL;
  g_autoptr(GError) of_judge = NULL;
  g_assert_null(reins_solve(analysis, &question, stopped, &of_solve));
  g_assert_null(reins_curve_new(analysis, &question, stopped, &of_curve));
  g_assert_null(reins_judge(analysis, &question, NULL, stopped, &of_judge));
  g_assert_error(of_solve, REINS_ERROR, REINS_ERROR_LIMIT);
  g_assert_error(of_curve, REINS_ERROR, REINS_ERROR_LIMIT);
  g_assert_error(of_judge, REINS_ERROR, REINS_ERROR_LIMIT);
}

static void
test_limits(void)
{
  const guint states = REINS_MOST_STATES_WITH_TARGETS, rows = REINS_MOST_ROWS_WITH_TARGETS;
  for (gboolean past = FALSE; past <= TRUE; past++) {
    check_limit(states + past, 1, REINS_ACTUATORS, past);
    check_limit(states, rows + past, REINS_ACTUATORS, past);
    check_limit(rows + past, 0, REINS_ACTUATORS, past);
    check_limit(rows + past, 1, REINS_SENSORS, past);
  }
}

/* The targets are the lines of a projective space over two elements, and an input at any of its
 * three points reaches one. The least cover is a hyperplane, but the relaxation has a third of each
 * point, so the proof is long. */
static ReinsAnalysis *
analyse_lines(guint n_points)
{
  guint n_lines = n_points * (n_points - 1) / 6, line = 0;
  g_autoptr(ReinsSystem) system = test_system_bare(n_lines + n_points, n_points);
  for (guint p = 1; p <= n_points; p++) {
    add_arc(system, n_lines + n_points + p - 1, n_lines + p - 1, 1);
    for (guint q = p + 1; q <= n_points; q++)
      if ((p ^ q) > q) {
        add_arc(system, n_lines + p - 1, line, 0);
        add_arc(system, n_lines + q - 1, line, 0);
        add_arc(system, n_lines + (p ^ q) - 1, line, 0);
        add_arc(system, line, line, 0);
        line++;
      }
  }
  return analyse_with_targets(system, n_lines, REINS_ACTUATORS);
}

static void
test_stop(void)
{
  const guint n_points = 63, optimum = 31;
  const double limits[] = {0, 0.1, 1};
  g_autoptr(ReinsAnalysis) analysis = analyse_lines(n_points);
  for (guint i = 0; i < G_N_ELEMENTS(limits); i++) {
    g_autoptr(ReinsProgress) progress = reins_progress_new();
    reins_progress_set_time_limit(progress, limits[i]);
    g_autoptr(ReinsAnswer) answer = reins_solve(analysis, &(ReinsQuestion){0}, progress, NULL);
    g_assert_cmpint(answer->status, ==, REINS_STOPPED);
    g_assert_true(answer->bound >= 1 && answer->bound <= optimum);
    g_assert_true(!answer->selection || answer->selection->count >= optimum);
  }
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  for (guint aim = 0; aim < N_AIMS; aim++) {
    g_autofree char *path =
        g_strconcat("/guarantees/", aim & SENSORS ? "sensors" : "actuators",
                    aim & TARGETS ? "-targets" : "", aim & HORIZON ? "-horizon" : "", NULL);
    g_test_add_data_func(path, GUINT_TO_POINTER(aim), test_random);
  }
  g_test_add_func("/guarantees/table", test_table);
  g_test_add_func("/guarantees/round-trip", test_round_trip);
  g_test_add_func("/guarantees/limits", test_limits);
  g_test_add_func("/guarantees/stop", test_stop);
  return g_test_run();
}
