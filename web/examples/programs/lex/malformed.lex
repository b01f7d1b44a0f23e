(AND red green blue)
