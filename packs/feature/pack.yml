name: feature
description: From a brief to specs, by way of research and a design that you review.
playbooks: [feature]
