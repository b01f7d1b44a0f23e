(DEFINE (Shout) 'Hey)
