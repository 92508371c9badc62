name: default
description: Shorten the delivery round.
