r"""
The steps and descents of walks, and how walks are counted, ranked, sampled and raised
"""
