# Each rule's params hold a digest of its data, settings and code, so times of files play no part.
rerun-triggers: [params]
scheduler: greedy
