"""QGIS models made in code."""


def model_of(steps):
    """From {step's id: (algorithm's id, outputs to keep, parameters)}."""
    from qgis.core import (
        QgsProcessingModelAlgorithm,
        QgsProcessingModelChildAlgorithm,
        QgsProcessingModelChildParameterSource,
        QgsProcessingModelOutput,
    )

    model = QgsProcessingModelAlgorithm("model", "tests")
    for step_id, (algorithm_id, outputs, values) in steps.items():
        step = QgsProcessingModelChildAlgorithm(algorithm_id)
        step.setChildId(step_id)
        for name, value in values.items():
            source = QgsProcessingModelChildParameterSource.fromStaticValue(value)
            step.addParameterSources(name, [source])
        kept = {}
        for name in outputs:
            output = QgsProcessingModelOutput(f"{step_id}_{name}", f"{step_id}_{name}")
            output.setChildId(step_id)
            output.setChildOutputName(name)
            kept[output.name()] = output
        step.setModelOutputs(kept)
        model.addChildAlgorithm(step)
    model.updateDestinationParameters()
    return model
