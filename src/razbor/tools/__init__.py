"""What stands on the pipeline: explain, check, diff, inflect, index, the workbench and training."""
