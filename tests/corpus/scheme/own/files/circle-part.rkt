#lang racket
(require "./circle-part.rkt")
