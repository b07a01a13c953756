"""How sure a proposal is: named evidence, and the fitted weights that turn it into a probability."""
