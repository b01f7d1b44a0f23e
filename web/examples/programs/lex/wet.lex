(OR (AND rain (NOT umbrella))
    sprinkler)
