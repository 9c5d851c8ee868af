package headroom.solve;

import headroom.solve.model.Model;

/** Evaluates models. */
public interface Solver {
    /**
     * Evaluates the model. A saturated model is a result and not an error.
     *
     * @throws ModelException if this solver cannot take the model
     */
    Solution solve(Model model);
}
