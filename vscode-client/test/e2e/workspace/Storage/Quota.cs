namespace Storage;

public class Quota
{
    private long used;

    internal long Limit;
}
