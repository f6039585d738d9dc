namespace Storage.Cloud;

public class Uploader
{
    public long Used(Quota quota) => quota.used;

#if METERED
    public long Limit(Quota quota) => quota.Limit;
#endif
}
