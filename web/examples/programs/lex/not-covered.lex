(OR bus taxi)
